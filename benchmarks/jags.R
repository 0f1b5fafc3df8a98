# Fit each case in a CSV file with JAGS, and print the seconds and the predictive quantiles.
# Columns: case, kind, y, x1..x4. The last row of a case has no y, and is the one predicted.
suppressMessages(library(rjags))

model <- "model {
  for (i in 1:n) { y[i] ~ dnorm(a + inprod(b[], x[i, ]), tau) }
  a ~ dnorm(0, 1.0E-6)
  b[1] ~ dnorm(0, 1.0E-6) %s
  for (k in 2:terms) { b[k] ~ dnorm(0, 1.0E-6) }
  tau ~ dgamma(0.001, 0.001)
}"

cases <- read.csv(commandArgs(TRUE)[1])
for (case in split(cases, cases$case)) {
  x <- as.matrix(case[, grep("^x", names(case))])
  x <- x[, colSums(is.na(x)) == 0, drop = FALSE]
  n <- nrow(x)
  text <- sprintf(model, if (case$kind[1] == "Ricker") "T(, 0)" else "")
  seconds <- system.time({
    chain <- jags.model(
      textConnection(text), list(y = case$y, x = scale(x), n = n, terms = ncol(x)),
      inits = list(.RNG.name = "base::Mersenne-Twister", .RNG.seed = 1 + case$case[1]),
      n.adapt = 0, quiet = TRUE
    )
    adapt(chain, 0, end.adaptation = TRUE)
    update(chain, 20000, progress.bar = "none")
    draws <- jags.samples(chain, sprintf("y[%d]", n), 30000, progress.bar = "none")[[1]]
    quantiles <- quantile(as.vector(draws), c(0.1, 0.25, 0.5, 0.75, 0.9))
  })[["elapsed"]]
  cat(case$case[1], seconds, quantiles, "\n")
}

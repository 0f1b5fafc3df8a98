families:
  regression: |
    **Multiple regression** ({{ names }}). The return, or its logarithm, is regressed by least squares on columns $x_i$, each as it stood
    $k_i$ years earlier. The forecast is Student's *t* with the full prediction error.

    $$ N_t = \alpha + \sum_i \beta_i x_{i,\,t - k_i} + \varepsilon_t $$
  scaled: |
    **Scaled to a total** ({{ names }}). One model forecasts several stocks together, and each stock takes the share that its own median has among
    all of theirs. The shares are taken as certain, so a single stock's range is too narrow, though the total's is not.
  in_season: |
    **In season** ({{ names }}). {{ say("in_season.method", models=models) }}

# Machine-made translation of en/methods-chinook.yaml.
families:
  regression: |
    **Régression multiple** ({{ names }}). La montaison, ou son logarithme, est ajustée par les moindres carrés sur des colonnes $x_i$, chacune prise
    $k_i$ ans plus tôt. La prévision suit la loi *t* de Student, avec l’erreur de prévision complète.

    $$ N_t = \alpha + \sum_i \beta_i x_{i,\,t - k_i} + \varepsilon_t $$
  scaled: |
    **Mise à l’échelle d’un total** ({{ names }}). Un modèle prévoit plusieurs stocks ensemble, et chaque stock reçoit la part que sa propre médiane représente dans
    la somme des leurs. Ces parts étant tenues pour certaines, l’intervalle d’un stock pris seul est trop étroit, mais non celui du total.
  in_season: |
    **En cours de saison** ({{ names }}). {{ say("in_season.method", models=models) }}

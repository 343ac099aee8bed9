# Simulates pupils.dta, the tutorial's file. Run it in this folder; it needs the package haven.
set.seed(1)
n <- 1500
keen <- rnorm(n)
lessons <- 1 + (runif(n) < plogis(keen - 0.8)) * sample(1:2, n, replace = TRUE)
score <- pmin(100, pmax(0, round(58 + 9 * keen + 7 * (lessons > 1) + rnorm(n, 0, 11), 1)))
lessons[runif(n) < 0.02] <- 9
score[runif(n) < 0.03] <- NA
haven::write_dta(data.frame(
  id = seq_len(n),
  grade = sample(4:6, n, replace = TRUE),
  lessons = haven::labelled(as.integer(lessons), c(none = 1L, weekly = 2L, daily = 3L, refused = 9L)),
  score = score), "pupils.dta")

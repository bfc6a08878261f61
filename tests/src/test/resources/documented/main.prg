print sumc(con(2, 1));

# The binary self-dual cyclic codes of every even length up to 46: Table 3.1 of Y. Jia,
# "On Self-Dual Cyclic Codes and Generalized Self-Dual Cyclic Codes over Finite Fields".

field GF(2)
factor(x^14 - 1)
cosets(2, 7)

table([
    {n: n, parameters: parameters(C), generator: generator_polynomial(C)}
    for n in 2..46 by 2
    for C in self_dual_cyclic(2, n)
])

# cyclo session, format 1
field GF(2)
## The number of prime factors.
fn primes(f) = count(factor(f))
_ = x^7 - 1; _
n = primes(_);
-n
# as a stopped loop left it
i = 3
# as a stopped loop left it
total = 6
total + n

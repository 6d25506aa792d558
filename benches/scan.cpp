// The bare scan loop: xor, popcount and min over a table in the first cache. Prints the words a
// second, and the least weight so that the loop cannot be left out.
#include <algorithm>
#include <cstdint>
#include <ctime>
#include <iostream>
#include <random>
#include <vector>

int main() {
    const long rounds = 2000000;
    std::mt19937_64 random(1);
    std::vector<uint64_t> table(4096);
    for (auto &entry : table) entry = random();
    uint64_t least = 64;
    std::clock_t start = std::clock();
    for (long round = 0; round < rounds; round++) {
        uint64_t word = random();
        for (uint64_t entry : table)
            least = std::min<uint64_t>(least, __builtin_popcountll(entry ^ word));
    }
    double seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
    std::cout << rounds * table.size() / seconds << ' ' << least << '\n';
}

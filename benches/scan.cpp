// The bare scan loop: xor, popcount and min over a table in the first cache. Prints the words a
// second, and the least weight so that the loop cannot be left out.
#include <algorithm>
#include <cstdint>
#include <ctime>
#include <iostream>
#include <random>
#include <vector>

int main() {
    const long rounds = 1000000;
    std::mt19937_64 random(1);
    std::vector<uint64_t> table(2048);
    for (auto &entry : table) entry = random();
    auto weight = [](uint64_t word) -> uint64_t { return __builtin_popcountll(word); };
    uint64_t least = 64;
    std::clock_t start = std::clock();
    for (long round = 0; round < rounds; round++) {
        // Four words at once, so that the loop does not wait on one minimum.
        uint64_t a = random(), b = random(), c = random(), d = random();
        for (uint64_t entry : table) {
            uint64_t first = std::min(weight(entry ^ a), weight(entry ^ b));
            uint64_t second = std::min(weight(entry ^ c), weight(entry ^ d));
            least = std::min(least, std::min(first, second));
        }
    }
    double seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
    std::cout << 4 * rounds * table.size() / seconds << ' ' << least << '\n';
}

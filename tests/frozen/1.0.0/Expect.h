#include <cstdio>
#include <cstdlib>

#define EXPECT(...) ((__VA_ARGS__) ? (void)0 : (std::printf("failed: %s\n", #__VA_ARGS__), std::exit(1)))

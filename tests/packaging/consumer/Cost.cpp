// Prints the cost of making a sum out of nothing. It lives in a shared library of the consumer's.
#include "emend/repair/Repairer.h"
#include "sum.emend.h"

#include <cstdio>

void printCost() {
  std::printf("%u\n", emend::Repairer(sumGrammar()).repair({})->cost);
}

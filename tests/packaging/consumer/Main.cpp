void printCost();

int main() {
  printCost();
}

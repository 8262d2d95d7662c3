int checkEmend(void);

int main(void) {
  return checkEmend();
}

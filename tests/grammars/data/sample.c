typedef unsigned long size;
typedef struct node { struct node *next; int value : 7, :1; } node;
enum colour { red, green = 2, };
static const char *const names[] = { [red] = "r" "ed", [1 ... 2] = "other" };
extern int apply(int (*)(int, ...), size count, char text[static 1]);
_Static_assert(sizeof(size) >= 4, "small");

int old(a, b) int a; char *b; { return a + *b; }

static inline size walk(node *head, int limit) {
  size total = 0;
  node first = { .next = head, .value = 'a' };
  for (int index = 0; index < limit && head; ++index, head = head->next) {
    switch (head->value % 3) {
    case 0: total += (size)-first.value; break;
    default: if (!total) continue; else goto done;
    }
  }
  do total <<= 1; while (total < 0x10u);
done:
  return total ? total : sizeof (int[2]){ 1, 2 } + names[0][1];
}

# The same parser without CMake.
EMEND_CFLAGS := $(shell pkg-config --cflags emend)
EMEND_LIBS := $(shell pkg-config --libs emend)

sum: sum.tab.o sum.emend.o
	$(CC) $(LDFLAGS) -o $@ $^ $(EMEND_LIBS)

sum.tab.c: sum.y
	bison -o $@ sum.y

sum.tab.o: sum.tab.c sum.emend.h
	$(CC) $(CFLAGS) $(EMEND_CFLAGS) -c $<

sum.emend.h sum.emend.cpp &: sum.y $(wildcard sum.settings sum.costs sum.model)
	emend generate sum.y
	touch sum.emend.h sum.emend.cpp

sum.emend.o: sum.emend.cpp
	$(CXX) -std=c++20 $(CXXFLAGS) $(EMEND_CFLAGS) -c $<

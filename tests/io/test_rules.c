/* The rules that all formats share: weights, labels, loops, mirror images and repeats. */
#include "io/cases.h"

START_TEST(weights_are_exact) {
  static const reading_case cases[] = {
      {"f", "a b 0.1\nb c .2\nc d 3.\nd e +4\ne f -0\n", "a-b:0.1 b-c:0.2 c-d:3 d-e:4 e-f:0", NULL},
      {"f", "a b 1e3\nb c 2.5E-03\nc d 1.5D+01\nd e 12.000\n", "a-b:1000 b-c:0.0025 c-d:15 d-e:12",
       NULL},
      {"f", "a b 1e18\nb c 1\n", "a-b:1000000000000000000 b-c:1", NULL},
      {"f", "a b 1e-30\nb c 3e-30\n",
       "a-b:0.000000000000000000000000000001 b-c:0.000000000000000000000000000003", NULL},
      {"f", "a b 1.000000000000000000000000e+00\n", "a-b:1", NULL},
      {"f", "a b 2305843009213693952\n", "a-b:2305843009213693952", NULL},
      {"f", "a b 2305843009213693952\nb a 2305843009213693952\n", "a-b:2305843009213693952", NULL},
      {"f", "a b 2305843009213693952\nb c 1\n", NULL, "2^61"},
      {"f", "a b 18446744073709551617\n", NULL, "2^61"},
      {"f", "a b 1e99999999999999999999\n", NULL, "2^61"},
      {"f", "a b 0.33333333333333333333333\n", "a-b:0.333333333333333333",
       "rounded to 18 decimal places"},
      {"f", "a b 1e15\nb c 0.12355\n", "a-b:1000000000000000 b-c:0.124", "below 1e-3"},
      {"f", "a b 1\nb c 1e-400\n", "a-b:1 b-c:0", "rounded to 18"},
      {"f", "a b\nb c 2\n", "a-b:1 b-c:2", "warning: f:1: this record has no weight"},
  };
  expect_readings(cases, GH_COUNT_OF(cases));
}
END_TEST

START_TEST(bad_weights_are_named) {
  static const reading_case cases[] = {
      {"f", "a b 1\nb c -2\n", NULL, "f:2: the weight '-2' is negative"},
      {"f", "a b NaN\nb c 1\n", NULL, "f:1: the weight 'NaN' is not finite"},
      {"f", "aa bb inf\ncc dd 1\n", NULL, "not finite"},
      {"f", "a b heavy\nb c 1\n", NULL, "--unweighted"},
      {"f", "1 2 abc\n3 4 1\n", NULL, "f:1: the weight 'abc'"},
      {"f", "a b 1\nb c 3kg\n", NULL, "'3kg'"},
      {"f", "a b 1\nb c 0x10\n", NULL, "'0x10'"},
      {"f", "a b 1\nb c 1e\n", NULL, "'1e'"},
      {"f", "a b 1\nb c .\n", NULL, "'.'"},
      {"f", "a b 1\nb c #N/A\n", NULL, "'#N/A'"},
      {"f unweighted", "a b -1\nb c x\n", "a-b:1 b-c:1", NULL},
  };
  expect_readings(cases, GH_COUNT_OF(cases));
}
END_TEST

START_TEST(decimal_commas) {
  static const reading_case cases[] = {
      {"f", "a;b;1,5\nb;c;2\n", "a-b:1.5 b-c:2", NULL},
      {"f", "a\tb\t1,5\nb\tc\t1,200\n", "a-b:1.5 b-c:1.2", NULL},
      {"f", "a b 1,5\nb c 2\n", "a-b:1.5 b-c:2", ""},
      {"f", "a,b,\"1,5\"\nb,c,2\n", "a-b:1.5 b-c:2", NULL},
      {"f", "a,b,\"1,200\"\nb,c,2\n", NULL, "thousands"},
      {"f", "a;b;1,200\nb;c;2\n", "a-b:1.2 b-c:2", "thousands"},
      {"f", "a;b;1.200\nb;c;2\n", "a-b:1.2 b-c:2", "thousands"},
      {"f", "a;b;1.200\nb;c;2,5\n", NULL, "one decimal mark"},
      {"f", "a;b;1\nb;c;1.234,5\n", NULL, "without thousands separators"},
      {"f", "a;b;1\nb;c;1 234\n", NULL, "without thousands separators"},
      {"f", "source,target,weight\na,b,2\nb,c,1,5\n", NULL, "f:3: 'b,c,1,5' has 4 columns"},
      {"f", "a,b,2\nb,c,1,5\n", NULL, "has 4 columns"},
      {"f", "a,b,1,5\nb,c,2\n", NULL, "has 3 columns"},
  };
  expect_readings(cases, GH_COUNT_OF(cases));
}
END_TEST

START_TEST(labels_are_text) {
  static const reading_case cases[] = {
      {"f", "007 7 1\n7 7.0 2\n7 1000000000000 3\n", "007-7:1 7-7.0:2 7-1000000000000:3",
       "'7.0' and '7' are two"},
      {"f", "A B,c\nc,A\u00a0B\n", "A B-c:1 c-A\u00a0B:1", "and 'A B' are two"},
      {"f", "2147483647 2147483648 1\n4294967296 0 1\n", "2147483647-2147483648:1 4294967296-0:1",
       NULL},
      {"f", "\"a b\" \"say \"\"hi\"\"\" 1\n\"#x\" 東京 2\n", "a b-say \"hi\":1 #x-東京:2", NULL},
      {"f", "a\033[0m b 1\n", NULL, "control character"},
      {"f", "\"\" b 1\n", NULL, "lacks"},
  };
  expect_readings(cases, GH_COUNT_OF(cases));
}
END_TEST

START_TEST(loops_and_repeats) {
  static const reading_case cases[] = {
      {"f", "a a -5\na b 0\nc c x\n", "a-b:0 +c", "dropped: 2"},
      {"f", "a b 2\nb c 1\nb a 2.0\nc b 1\nc c 1\n", "a-b:2 b-c:1",
       "note: f: every record has a mirror"},
      {"f", "a b 2\nb a 2\nb c 1\n", "a-b:4 b-c:1", "add up"},
      {"f", "a b 2\nb a 3\n", "a-b:5", "add up"},
      {"f", "a b 2\na b 2\n", "a-b:4", "add up"},
      {"f", "a b 2\na b 3\nb a 3\nb a 2\n", "a-b:5", "repeat a pair: 1"},
      {"f", "a b 1\na b 4\nb a 2\nb a 3\n", "a-b:10", "repeat a pair: 3"},
      {"f", "a b 1\na b 1\nb a 1\n", "a-b:3", "add up"},
      {"f duplicates=sum", "a b 2\nb a 2\n", "a-b:4", NULL},
      {"f duplicates=max", "a b 2\nb a 2.5\na b 0.75\n", "a-b:2.5", NULL},
      {"f duplicates=min", "a b 2\nb a 2.5\na b 0.75\n", "a-b:0.75", NULL},
      {"f duplicates=error", "a b 2\nb c 1\n", "a-b:2 b-c:1", NULL},
      {"f duplicates=error", "a b 2\nb c 1\nc b 1\nb a 2\n", NULL,
       "f:3: the pair b c repeats that of line 2"},
      {"f lengths", "a b 2\nb a 3\n", "a-b:2", "shortest"},
  };
  expect_readings(cases, GH_COUNT_OF(cases));
}
END_TEST

START_TEST(arcs) {
  static const reading_case cases[] = {
      {"f", "p sp 2 2\na 1 2 3\na 2 1 3\n", "1-2:3", NULL},
      {"f", "p sp 2 3\na 1 2 3\na 2 1 4\na 1 2 1\n", "1>2:4 2>1:4",
       "warning: f: the graph is directed"},
      {"f duplicates=max", "p sp 2 2\na 1 2 3\na 2 1 4\n", "1-2:4", "undirected"},
      {"f flows", "p sp 2 2\na 1 2 3\na 2 1 4\n", "1>2:3 2>1:4", NULL},
      {"f flows duplicates=max", "p sp 2 3\na 1 2 3\na 2 1 4\na 1 2 1\n", "1>2:3 2>1:4", NULL},
      {"f flows", "*Vertices 3\n*Arcs\n1 2 5\n*Edges\n2 3 0.5\n", "1>2:5 2>3:0.5 3>2:0.5", NULL},
      {"f flows", "a b 1\n", "a-b:1", NULL},
  };
  expect_readings(cases, GH_COUNT_OF(cases));
}
END_TEST

Suite *test_suite(void) {
  TCase *tests;
  Suite *suite = new_suite("rules", &tests);
  tcase_add_test(tests, weights_are_exact);
  tcase_add_test(tests, bad_weights_are_named);
  tcase_add_test(tests, decimal_commas);
  tcase_add_test(tests, labels_are_text);
  tcase_add_test(tests, loops_and_repeats);
  tcase_add_test(tests, arcs);
  return suite;
}

package dev.contractum.model.stream;

/** A production with inputs, which are set after it is made because they may lead back to it. */
abstract class Compound extends Production {
  Production a = new ListedTerms();
  Production b = a;
}

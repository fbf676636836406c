package dev.contractum.model.racket.library;

/**
 * A class of built-in procedures, with its index of names.
 *
 * <p>A line of an index is {@code LIBRARY ARITY KEYWORD…: NAME…}. The arity is {@code 2}, {@code
 * 1-3}, {@code 1+}, or {@code value} for what is run once, with no arguments, to give the name's
 * value. An index is a constant, which the compiler copies here, so a group's class is loaded only
 * when one of its procedures is first called.
 */
enum Group {
  PREDICATES(Predicates.NAMES),
  NUMBERS(NumberProcedures.NAMES),
  MATH(MathProcedures.NAMES),
  BITS(BitProcedures.NAMES),
  FLONUMS(FlonumProcedures.NAMES),
  PAIRS(PairProcedures.NAMES),
  SEARCHES(ListSearches.NAMES),
  TRAVERSALS(ListTraversals.NAMES),
  SLICES(ListSlices.NAMES),
  ARRANGEMENTS(ListArrangements.NAMES),
  SRFI_1(Srfi1.NAMES),
  CHARACTERS(CharacterProcedures.NAMES),
  STRINGS(StringProcedures.NAMES),
  BYTES(ByteProcedures.NAMES),
  REGEXPS(RegexpProcedures.NAMES),
  VECTORS(VectorProcedures.NAMES),
  HASHES(HashProcedures.NAMES),
  DICTIONARIES(DictionaryProcedures.NAMES),
  SETS(SetProcedures.NAMES),
  SEQUENCES(Sequences.NAMES),
  STREAMS(StreamProcedures.NAMES),
  FUNCTIONS(FunctionProcedures.NAMES),
  OUTPUT(OutputProcedures.NAMES),
  PRETTY(PrettyOutput.NAMES),
  FORMATS(Formats.NAMES),
  INPUT(InputProcedures.NAMES),
  FILES(FileProcedures.NAMES),
  EXCEPTIONS(Exceptions.NAMES),
  ERRORS(ErrorProcedures.NAMES),
  CONTRACTS(Contracts.NAMES),
  SYSTEM(SystemProcedures.NAMES),
  REFUSED(Refused.NAMES);

  final String index;

  Group(String index) {
    this.index = index;
  }

  Object run(Call call) {
    return switch (this) {
      case PREDICATES -> Predicates.run(call);
      case NUMBERS -> NumberProcedures.run(call);
      case MATH -> MathProcedures.run(call);
      case BITS -> BitProcedures.run(call);
      case FLONUMS -> FlonumProcedures.run(call);
      case PAIRS -> PairProcedures.run(call);
      case SEARCHES -> ListSearches.run(call);
      case TRAVERSALS -> ListTraversals.run(call);
      case SLICES -> ListSlices.run(call);
      case ARRANGEMENTS -> ListArrangements.run(call);
      case SRFI_1 -> Srfi1.run(call);
      case CHARACTERS -> CharacterProcedures.run(call);
      case STRINGS -> StringProcedures.run(call);
      case BYTES -> ByteProcedures.run(call);
      case REGEXPS -> RegexpProcedures.run(call);
      case VECTORS -> VectorProcedures.run(call);
      case HASHES -> HashProcedures.run(call);
      case DICTIONARIES -> DictionaryProcedures.run(call);
      case SETS -> SetProcedures.run(call);
      case SEQUENCES -> Sequences.run(call);
      case STREAMS -> StreamProcedures.run(call);
      case FUNCTIONS -> FunctionProcedures.run(call);
      case OUTPUT -> OutputProcedures.run(call);
      case PRETTY -> PrettyOutput.run(call);
      case FORMATS -> Formats.run(call);
      case INPUT -> InputProcedures.run(call);
      case FILES -> FileProcedures.run(call);
      case EXCEPTIONS -> Exceptions.run(call);
      case ERRORS -> ErrorProcedures.run(call);
      case CONTRACTS -> Contracts.run(call);
      case SYSTEM -> SystemProcedures.run(call);
      case REFUSED -> throw Refused.error(call);
    };
  }
}

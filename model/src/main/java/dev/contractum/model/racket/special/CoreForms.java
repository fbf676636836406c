package dev.contractum.model.racket.special;

import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Application;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Definer;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Macro;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.special.Lets.Order;

/** The special forms of {@code racket/base} that need no macro system or module system. */
public final class CoreForms extends ListedLibrary {
  public CoreForms() {
    super(
        """
        quote quasiquote unquote unquote-splicing else => _ ... if when unless and or cond case
        lambda λ case-lambda #%app #%expression define define/contract define-values begin begin0
        set! set!-values let let* letrec letrec* let-values let*-values letrec-values local do
        parameterize parameterize* with-handlers with-handlers* let/ec let/cc with-continuation-mark
        struct define-struct struct-copy #%methods
        """);
  }

  @Override
  protected Object make(String name, Host host) {
    return switch (name) {
      case "quote" -> (Form) (form, scope) -> Quotes.quote(form);
      case "quasiquote" -> (Form) Quotes::quasiquote;
      case "unquote", "unquote-splicing", "else", "=>", "_", "..." -> new Binding.Auxiliary(name);
      case "if" -> (Form) Conditionals::ifForm;
      case "when", "unless" ->
          (Form) (form, scope) -> Conditionals.when(form, scope, name.equals("when"));
      case "and", "or" ->
          (Form) (form, scope) -> Conditionals.connective(form, scope, name.equals("and"));
      case "cond" -> (Form) Conditionals::cond;
      case "case" -> (Form) Conditionals::caseForm;
      case "lambda", "λ" -> (Form) Lambdas::lambda;
      case "case-lambda" -> (Form) Lambdas::caseLambda;
      case "#%app" ->
          (Form)
              (form, scope) ->
                  Application.expand(
                      form, Shapes.operands(form, 1, "procedure argument ..."), scope);
      case "#%expression" ->
          (Form) (form, scope) -> scope.expand(Shapes.operands(form, 1, 1, "expression").get(0));
      case "define" -> (Definer) Definitions::define;
      case "define/contract" -> (Definer) Definitions::defineWithContract;
      case "define-values" -> (Definer) Definitions::defineValues;
      case "begin" -> new Definitions.Begin();
      case "begin0" -> (Form) DynamicExtents::begin0;
      case "set!" -> (Form) Definitions::set;
      case "set!-values" -> (Form) Definitions::setValues;
      case "let" -> (Form) Lets::let;
      case "let-values" -> let(Order.PARALLEL, true);
      case "let*", "let*-values" -> let(Order.SEQUENTIAL, name.endsWith("values"));
      case "letrec", "letrec*", "letrec-values" -> let(Order.RECURSIVE, name.endsWith("values"));
      case "local" -> (Macro) Lets::local;
      case "do" -> (Macro) Lets::doLoop;
      case "parameterize" -> (Form) DynamicExtents::parameterize;
      case "parameterize*" -> (Macro) DynamicExtents::parameterizeInOrder;
      case "with-handlers", "with-handlers*" -> (Form) DynamicExtents::withHandlers;
      case "let/ec", "let/cc" -> (Macro) DynamicExtents::letEscape;
      case "with-continuation-mark" ->
          (Form)
              (form, scope) ->
                  new Expr.Block(scope.expandAll(Shapes.operands(form, 3, 3, "key value body")));
      case "struct" -> (Definer) StructDefinition::struct;
      case "define-struct" -> (Definer) StructDefinition::defineStruct;
      case "#%methods" ->
          (Macro)
              (form, scope) ->
                  Methods.table(form, Shapes.operands(form, 0, "definition ..."), scope);
      case "struct-copy" -> (Form) Structs::copy;
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Form let(Order order, boolean many) {
    return (form, scope) -> Lets.bind(form, scope, order, many);
  }
}

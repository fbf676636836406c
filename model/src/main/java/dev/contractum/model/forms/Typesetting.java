package dev.contractum.model.forms;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code redex/pict}, which draws nothing here. A model that uses it still loads and runs. */
public final class Typesetting extends ListedLibrary {
  private static final String DRAWING =
      """
      render-term term->pict render-term/pretty-write term->pict/pretty-write render-language
      language->pict render-reduction-relation reduction-relation->pict render-metafunction
      render-metafunctions metafunction->pict metafunctions->pict render-relation relation->pict
      render-judgment-form judgment-form->pict derivation->pict arrow->pict
      set-arrow-pict! render-lw lw->pict to-lw to-lw/stx build-lw make-lw lw lw? lw-e lw-line
      lw-line-span lw-column lw-column-span lw-unq? lw-metafunction? set-lw-e! set-lw-line!
      set-lw-line-span! set-lw-column! set-lw-column-span! set-lw-unq?! set-lw-metafunction?!
      just-before just-after fill-between default-white-square-bracket
      homemade-white-square-bracket default-relation-clause-combine reduction-rule-style/c
      rule-pict-info? rule-pict-info-arrow rule-pict-info-lhs rule-pict-info-rhs
      rule-pict-info-label rule-pict-info-computed-label rule-pict-info->side-condition-pict
      """;

  private static final String REWRITERS =
      """
      with-unquote-rewriter with-atomic-rewriter with-atomic-rewriters with-compound-rewriter
      with-compound-rewriters
      """;

  /** Parameters that models compute with, so that they must hold numbers. */
  private static final String SIZES =
      """
      label-font-size metafunction-font-size default-font-size non-terminal-gap-space arrow-space
      label-space metafunction-up/down-indent reduction-relation-rule-separation
      reduction-relation-rule-extra-separation reduction-relation-rule-line-separation
      horizontal-bar-spacing metafunction-gap-space metafunction-rule-gap-space
      metafunction-line-gap-space metafunction-fill-acceptable-width
      """;

  private static final String SETTINGS =
      """
      render-language-nts language-make-::=-pict extend-language-show-union
      extend-language-show-extended-order render-reduction-relation-rules rule-pict-style
      metafunction-pict-style delimit-ellipsis-arguments? white-square-bracket linebreaks
      sc-linebreaks metafunction-cases judgment-form-cases judgment-form-show-rule-names label-style
      grammar-style paren-style literal-style metafunction-style non-terminal-style
      non-terminal-subscript-style non-terminal-superscript-style default-style
      curly-quotes-for-strings current-text white-bracket-sizing
      metafunction-combine-contract-and-rules relation-clause-combine relation-clauses-combine
      metafunction-arrow-pict where-make-prefix-pict where-combine current-render-pict-adjust
      """;

  public Typesetting() {
    super(DRAWING + REWRITERS + SIZES + SETTINGS);
  }

  @Override
  protected Object make(String name, Host host) {
    if (lists(DRAWING, name)) {
      return new Drawing(name, host);
    }
    if (lists(REWRITERS, name)) {
      return (Form)
          (form, scope) ->
              scope.expand(
                  Shapes.operands(form, 2, "rewriter ... expression")
                      .get(Lists.length(form.datum()) - 2));
    }
    return new Parameter(name, lists(SIZES, name) ? (Object) 14L : (Object) false);
  }

  private static boolean lists(String listing, String name) {
    return List.of(listing.split("\\s")).contains(name);
  }

  /** Its operands need not be expressions, so they are left alone. */
  record Drawing(String name, Host host) implements Form {
    @Override
    public Expr expand(Syntax form, Scope scope) {
      return Expr.invoke(none -> decline(form.span()), form.span());
    }

    @Override
    public Expr reference(Syntax identifier, Scope scope) {
      return new Expr.Literal(
          Primitive.of(name, 0, Procedure.MANY, given -> decline(identifier.span())));
    }

    private Object decline(@Nullable Span span) {
      host.warn(span, "typesetting is not supported: this call and others like it do nothing");
      return Constant.VOID;
    }
  }
}

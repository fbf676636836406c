package dev.contractum.model.racket.derived;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.Procedures;

/**
 * {@code pict} and {@code racket/draw}, which draw nothing here. Models build their figures beside
 * their semantics, and must still load.
 */
public final class Pictures extends ListedLibrary {
  private static final String MEASURES = "pict-width pict-height pict-ascent pict-descent";

  public Pictures() {
    super(
        MEASURES
            + """
         text blank hline vline frame ellipse circle filled-ellipse disk rectangle filled-rectangle
        rounded-rectangle filled-rounded-rectangle arrow arrowhead bitmap dc table ghost launder
        vl-append vc-append vr-append ht-append htl-append hc-append hbl-append hb-append
        lt-superimpose ltl-superimpose lc-superimpose lbl-superimpose lb-superimpose ct-superimpose
        ctl-superimpose cc-superimpose cbl-superimpose cb-superimpose rt-superimpose rtl-superimpose
        rc-superimpose rbl-superimpose rb-superimpose lt-find ltl-find lc-find lbl-find lb-find
        ct-find ctl-find cc-find cbl-find cb-find rt-find rtl-find rc-find rbl-find rb-find pin-over
        pin-under pin-line pin-arrow-line pin-arrows-line scale scale-to-fit rotate translate inset
        inset/clip clip clip-ascent clip-descent colorize cellophane linewidth linestyle baseless
        refocus panorama use-last drop-below-ascent lift-above-baseline freeze draw-pict show-pict
        pict->bitmap pict? make-color make-font make-pen make-brush make-bitmap make-object new send
        color% font% pen% brush% the-color-database the-font-list the-pen-list the-brush-list
        """);
  }

  @Override
  protected Object make(String name, Host host) {
    if (name.equals("send") || name.equals("new")) {
      // Only the receiver is evaluated, so that a model's own class is still reported as missing.
      return (Form)
          (form, scope) ->
              Expr.invoke(
                  receiver -> decline(host, Constant.VOID),
                  form.span(),
                  scope.expand(Shapes.operands(form, 1, "object ...").get(0)));
    }
    Object result =
        name.equals("pict?")
            ? (Object) false
            : Procedures.words(MEASURES).contains(name) ? (Object) 0L : Constant.VOID;
    return Primitive.withAnyKeywords(
        name, 0, Procedure.MANY, (arguments, keywords) -> decline(host, result));
  }

  private static Object decline(Host host, Object result) {
    host.warn(null, "pictures are not supported: the calls of pict and racket/draw do nothing");
    return result;
  }
}

package dev.contractum.model.racket.library;

import dev.contractum.model.source.ModelError;

/** Names that exist only to say why a model cannot use them. */
final class Refused {
  static final String NAMES =
      """
      racket/system 0+: system system* system/exit-code system*/exit-code process process*
      racket/tcp 0+: tcp-connect tcp-listen tcp-accept
      racket/base 0+: subprocess putenv string-set! string-fill! string-copy! make-rectangular make-polar
      racket/base 0+ exists mode: open-output-file with-output-to-file call-with-output-file call-with-output-file*
      racket/base 0+: delete-file delete-directory make-directory copy-file rename-file-or-directory
      racket/file 0+ exists mode: display-to-file write-to-file display-lines-to-file make-temporary-file
      racket/file 0+: make-directory* delete-directory/files
      """;

  private Refused() {}

  static ModelError error(Call a) {
    if (a.name.startsWith("string")) {
      return a.unsupported("strings cannot be changed")
          .withHint("make a new string with string-append and substring");
    }
    if (a.name.equals("make-rectangular") || a.name.equals("make-polar")) {
      return a.unsupported("complex numbers are not supported");
    }
    String deed =
        a.name.startsWith("tcp")
            ? "reach the network"
            : a.name.contains("file") || a.name.contains("directory")
                ? "write or delete files"
                : "start or change processes";
    return a.unsupported("a model cannot " + deed);
  }
}

package dev.contractum.app.session;

import dev.contractum.model.api.Model;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.source.Source;

/** Loads a model on the calling thread. */
public interface Loader {
  Model load(Source source, ModelListener listener);
}

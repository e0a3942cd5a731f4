package sempiler.runtime;

import sempiler.runtime.library.Cache;
import sempiler.runtime.library.Engine;
import sempiler.runtime.library.Matcher;

/** A compiled regular expression, which holds the groups of its latest match. */
public final class JsPattern extends JsObject {
  static {
    Engine.start();
  }

  private final Matcher matcher;

  private JsPattern(Matcher matcher) {
    this.matcher = matcher;
  }

  public static JsPattern compile(String source, String flags) {
    return new JsPattern(Cache.matcherFor(source, flags));
  }

  public String flags() {
    return matcher.flags();
  }

  public int groupCount() {
    return matcher.groupCount();
  }

  public String groupName(double group) {
    return matcher.groupName((int) group);
  }

  public boolean hasNamedGroups() {
    return matcher.hasNamedGroups();
  }

  public boolean search(String text, double from, boolean isSticky) {
    return matcher.search(text, (int) from, isSticky);
  }

  public int startOf(double group) {
    return matcher.startOf((int) group);
  }

  public int endOf(double group) {
    return matcher.endOf((int) group);
  }

  public int advance(String text, double position) {
    return matcher.advance(text, (int) position);
  }
}

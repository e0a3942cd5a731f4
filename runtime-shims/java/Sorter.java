package sempiler.runtime;

import java.util.Arrays;
import java.util.Collections;

/**
 * A stable sort that, unlike Java's, tolerates a comparator that contradicts itself. A short array
 * is compared in the same order as on Node, so that even such a comparator gives the same result.
 */
final class Sorter {
  private static final int SHORT = 64;
  private static final int RUN = 12;

  private final Object[] items;

  /** Null to compare {@link Texted} items. */
  private final JsFunction compare;

  private Object[] scratch;

  private static final class Texted {
    final Object value;
    final String text;

    Texted(Object value) {
      this.value = value;
      text = Js.toText(value);
    }
  }

  private Sorter(Object[] items, JsFunction compare) {
    this.items = items;
    this.compare = compare;
  }

  /**
   * The elements without the holes, and with {@code undefined} last. Without a comparator they are
   * ordered as text.
   */
  static Object[] sort(JsIndexed list, JsFunction compare) {
    Object[] items = new Object[list.length];
    boolean isByText = compare == null && items.length > 1;
    int count = 0;
    int undefinedCount = 0;
    for (int i = 0; i < items.length; i++) {
      Object element = list.get(i);
      if (element != null) {
        items[count++] = isByText ? new Texted(element) : element;
      } else if (list.hasElement(i)) {
        undefinedCount++;
      }
    }
    new Sorter(items, compare).sortFirst(count);
    for (int i = 0; isByText && i < count; i++) {
      items[i] = ((Texted) items[i]).value;
    }
    return Arrays.copyOf(items, count + undefinedCount);
  }

  private void sortFirst(int count) {
    if (count < SHORT) {
      insertionSort(0, count);
    } else {
      scratch = new Object[count / 2];
      mergeSort(0, count);
    }
  }

  private boolean precedes(Object a, Object b) {
    return compare == null
        ? ((Texted) a).text.compareTo(((Texted) b).text) < 0
        : compare.numberFor(a, b) < 0;
  }

  private void mergeSort(int start, int end) {
    if (end - start <= RUN) {
      insertionSort(start, end);
      return;
    }
    int middle = (start + end) >>> 1;
    mergeSort(start, middle);
    mergeSort(middle, end);
    if (precedes(items[middle], items[middle - 1])) {
      merge(start, middle, end);
    }
  }

  private void merge(int start, int middle, int end) {
    int leftCount = middle - start;
    System.arraycopy(items, start, scratch, 0, leftCount);
    int left = 0;
    int right = middle;
    int to = start;
    while (left < leftCount && right < end) {
      items[to++] = precedes(items[right], scratch[left]) ? items[right++] : scratch[left++];
    }
    System.arraycopy(scratch, left, items, to, leftCount - left);
  }

  private void insertionSort(int start, int end) {
    for (int next = orderFirstRun(start, end); next < end; next++) {
      Object item = items[next];
      int low = start;
      int high = next;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (precedes(item, items[middle])) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      System.arraycopy(items, low, items, low + 1, next - low);
      items[low] = item;
    }
  }

  /** Finds where the opening run ends, and turns it round if it descends. */
  private int orderFirstRun(int start, int end) {
    if (end - start < 2) {
      return end;
    }
    boolean descends = precedes(items[start + 1], items[start]);
    int runEnd = start + 2;
    while (runEnd < end && precedes(items[runEnd], items[runEnd - 1]) == descends) {
      runEnd++;
    }
    if (descends) {
      Collections.reverse(Arrays.asList(items).subList(start, runEnd));
    }
    return runEnd;
  }
}

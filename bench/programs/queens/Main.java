// Measures backtracking and small arrays: n queens, quicksort and union-find.
import java.util.Arrays;

public class Main {
    static long seed = 42;
    static int random(int limit) {
        seed = seed * 48271 % 2147483647;
        return (int) seed % limit;
    }

    static int place(int row, int size, boolean[] columns, boolean[] rising, boolean[] falling) {
        if (row == size) return 1;
        int found = 0;
        for (int column = 0; column < size; column++) {
            if (columns[column] || rising[row + column] || falling[row - column + size]) continue;
            columns[column] = rising[row + column] = falling[row - column + size] = true;
            found += place(row + 1, size, columns, rising, falling);
            columns[column] = rising[row + column] = falling[row - column + size] = false;
        }
        return found;
    }

    static int queens(int size) {
        return place(0, size, new boolean[size], new boolean[2 * size], new boolean[2 * size]);
    }

    static void quicksort(int[] values, int low, int high) {
        if (low >= high) return;
        int pivot = values[(low + high) / 2];
        int i = low, j = high;
        while (i <= j) {
            while (values[i] < pivot) i++;
            while (values[j] > pivot) j--;
            if (i <= j) {
                int spare = values[i];
                values[i++] = values[j];
                values[j--] = spare;
            }
        }
        quicksort(values, low, j);
        quicksort(values, i, high);
    }

    static final class DisjointSets {
        private final int[] parent, size;
        int count;

        DisjointSets(int count) {
            parent = new int[count];
            for (int i = 0; i < count; i++) parent[i] = i;
            size = new int[count];
            Arrays.fill(size, 1);
            this.count = count;
        }

        int find(int item) {
            while (parent[item] != item) {
                parent[item] = parent[parent[item]];
                item = parent[item];
            }
            return item;
        }

        void union(int a, int b) {
            int big = find(a), small = find(b);
            if (big == small) return;
            if (size[big] < size[small]) {
                int spare = big;
                big = small;
                small = spare;
            }
            parent[small] = big;
            size[big] += size[small];
            count--;
        }
    }

    public static void main(String[] args) {
        System.out.println("queens " + queens(12));
        int medians = 0, groups = 0;
        for (int round = 0; round < 10; round++) {
            int[] values = new int[100000];
            for (int i = 0; i < values.length; i++) values[i] = random(1000000);
            quicksort(values, 0, values.length - 1);
            medians += values[values.length >> 1];
            DisjointSets sets = new DisjointSets(200000);
            for (int i = 0; i < 300000; i++) sets.union(random(200000), random(200000));
            groups += sets.count;
        }
        System.out.println("medians " + medians);
        System.out.println("groups " + groups);
    }
}

import { isIndex } from "./expect.js";

/** A matrix of small integers in compressed rows. Columns ascend within a row, and no zero is stored. */
export interface SparseMatrix {
  readonly rowCount: number;
  readonly columnCount: number;
  /** Row `r` has the entries `rowStarts[r]` up to `rowStarts[r + 1]`. */
  readonly rowStarts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Int32Array;
}

/** Entries in any order. Those at the same place are summed. */
export interface SparseEntries {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly rows: ArrayLike<number>;
  readonly columns: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

export interface ProductOptions {
  /** Count mod 2, which ignores orientation. By default products are signed. */
  readonly mod2?: boolean;
}

/** Compresses a list of entries, in time linear in their number. */
export function sparseMatrix({ rowCount, columnCount, rows, columns, values }: SparseEntries): SparseMatrix {
  if (rows.length !== values.length || columns.length !== values.length) {
    const lengths = `${rows.length}, ${columns.length} and ${values.length}`;
    throw new RangeError(`sparseMatrix: expected as many rows and columns as values, got ${lengths}.`);
  }
  for (let entry = 0; entry < values.length; entry++) {
    if (!isIndex(rows[entry], rowCount) || !isIndex(columns[entry], columnCount)) {
      const place = `(${rows[entry]}, ${columns[entry]})`;
      throw new RangeError(
        `sparseMatrix: expected entries within ${rowCount} × ${columnCount}, got ${place}.`,
      );
    }
  }
  // Grouping by column and then by row is a radix sort.
  return sumRepeats(transpose(groupByRow(columnCount, rowCount, columns, rows, values)), false);
}

export function transpose(matrix: SparseMatrix): SparseMatrix {
  const { rowCount, columnCount, rowStarts, columns, values } = matrix;
  const rows = new Int32Array(columns.length);
  for (let row = 0; row < rowCount; row++) {
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) rows[entry] = row;
  }
  return groupByRow(columnCount, rowCount, columns, rows, values);
}

/** The product `left · right`. */
export function multiply(
  left: SparseMatrix,
  right: SparseMatrix,
  options: ProductOptions = {},
): SparseMatrix {
  if (left.columnCount !== right.rowCount) {
    throw new RangeError(
      `multiply: expected ${left.columnCount} rows in the second matrix, got ${right.rowCount}.`,
    );
  }
  let termCount = 0;
  for (const middle of left.columns) termCount += right.rowStarts[middle + 1] - right.rowStarts[middle];

  const rowStarts = new Int32Array(left.rowCount + 1);
  const columns = new Int32Array(termCount);
  const values = new Int32Array(termCount);
  let term = 0;
  for (let row = 0; row < left.rowCount; row++) {
    for (let entry = left.rowStarts[row]; entry < left.rowStarts[row + 1]; entry++) {
      const middle = left.columns[entry];
      for (let other = right.rowStarts[middle]; other < right.rowStarts[middle + 1]; other++, term++) {
        columns[term] = right.columns[other];
        values[term] = left.values[entry] * right.values[other];
      }
    }
    rowStarts[row + 1] = term;
  }
  const terms = { rowCount: left.rowCount, columnCount: right.columnCount, rowStarts, columns, values };
  return sumRepeats(transpose(transpose(terms)), options.mod2 ?? false);
}

/** The product with a chain, given as one coefficient for each column. It has one coefficient for each row. */
export function multiplyChain(
  matrix: SparseMatrix,
  chain: ArrayLike<number>,
  options: ProductOptions = {},
): Int32Array {
  const { rowCount, columnCount, rowStarts, columns, values } = matrix;
  if (chain.length !== columnCount) {
    throw new RangeError(
      `multiplyChain: expected one coefficient for each of ${columnCount} columns, got ${chain.length}.`,
    );
  }
  const product = new Int32Array(rowCount);
  for (let row = 0; row < rowCount; row++) {
    let sum = 0;
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      sum += values[entry] * chain[columns[entry]];
    }
    product[row] = options.mod2 ? sum & 1 : sum;
  }
  return product;
}

/** A stable counting sort. The result may hold a place several times. */
function groupByRow(
  rowCount: number,
  columnCount: number,
  entryRows: ArrayLike<number>,
  entryColumns: ArrayLike<number>,
  entryValues: ArrayLike<number>,
): SparseMatrix {
  const entryCount = entryValues.length;
  const rowStarts = new Int32Array(rowCount + 1);
  for (let entry = 0; entry < entryCount; entry++) rowStarts[entryRows[entry] + 1]++;
  for (let row = 0; row < rowCount; row++) rowStarts[row + 1] += rowStarts[row];

  const next = rowStarts.slice();
  const columns = new Int32Array(entryCount);
  const values = new Int32Array(entryCount);
  for (let entry = 0; entry < entryCount; entry++) {
    const slot = next[entryRows[entry]]++;
    columns[slot] = entryColumns[entry];
    values[slot] = entryValues[entry];
  }
  return { rowCount, columnCount, rowStarts, columns, values };
}

/** Sums each run of one column and drops zeros. It reuses the arrays of `sorted`. */
function sumRepeats(sorted: SparseMatrix, mod2: boolean): SparseMatrix {
  const { rowCount, rowStarts, columns, values } = sorted;
  let kept = 0;
  for (let row = 0, entry = 0; row < rowCount; row++) {
    const end = rowStarts[row + 1];
    while (entry < end) {
      const column = columns[entry];
      let sum = 0;
      while (entry < end && columns[entry] === column) sum += values[entry++];
      if (mod2) sum &= 1;
      if (sum === 0) continue;
      columns[kept] = column;
      values[kept++] = sum;
    }
    rowStarts[row + 1] = kept;
  }
  if (kept === columns.length) return sorted;
  return { ...sorted, columns: columns.slice(0, kept), values: values.slice(0, kept) };
}

package kappaflow.method.blackbox;

/** A square matrix, with what a multigrid cycle derives from it. */
interface Matrix {
    /** Receives the entries of a matrix. Rows and columns are places in its vectors. */
    @FunctionalInterface
    interface Entries {
        void accept(int row, int column, double value);
    }

    /** A complete or incomplete factorisation. */
    interface Factors {
        /** Overwrites a right-hand side with the solution. */
        void solve(double[] vector);
    }

    /** A prolongation P from a coarser grid. */
    interface Prolongation {
        /** The Galerkin operator P^T A P. */
        Matrix coarseMatrix();

        /** coarse = P^T fine. */
        void restrict(double[] fine, double[] coarse);

        /** fine += P coarse. */
        void add(double[] coarse, double[] fine);
    }

    int unknowns();

    /** The length of a vector, which may hold zeros beside the unknowns. */
    int length();

    /** The places of the unknowns in a vector, in an order that gives the matrix a narrow band. */
    int[] bandOrder();

    /** An entry on the diagonal, or one that {@link #forEach} gives. */
    double get(int row, int column);

    /** Changes such an entry. */
    void set(int row, int column, double value);

    /** Gives no 0 that is off the diagonal. */
    void forEach(Entries entries);

    /** residual = rhs - A x. */
    void residual(double[] rhs, double[] x, double[] residual);

    /** Whether a direct solve costs less than further grids would. */
    boolean isCoarsest();

    Factors incompleteFactors();

    Prolongation prolongation(TransferWeights transfers);
}

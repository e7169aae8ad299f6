package kappaflow.model.gas;

import static kappaflow.simd.Chunk.PLANE;

import kappaflow.physics.CellChunk;
import kappaflow.physics.Model;
import kappaflow.physics.Source;

/**
 * The radial momentum of an axisymmetric flow gains (p + rho w^2) / r: the pressure on the cut through a ring of gas,
 * and the centrifugal force. Volume / r is exactly the net radial area of the ring's faces, so a uniform pressure moves
 * nothing.
 */
record GasRingForces(Euler gas) implements Source {
    @Override
    public void add(CellChunk cells, double[] defect) {
        for (int i = 0; i < cells.count(); i++) {
            double ratio = swirlMach(cells, i);
            defect[Model.V * PLANE + i] += thrust(cells, i) * (1 / gas.gamma() + ratio * ratio);
        }
    }

    @Override
    public void subtractJacobian(CellChunk cells, double[] diagonal) {
        double[][] q = cells.state();
        int row = Model.V * q.length * PLANE;
        for (int i = 0, cell = cells.first(); i < cells.count(); i++, cell++) {
            double ratio = swirlMach(cells, i);
            double thrust = thrust(cells, i);
            diagonal[row + Model.P * PLANE + i] -=
                    gas.exponent() * thrust * (1 / gas.gamma() + ratio * ratio) / q[Model.P][cell];
            if (gas.motion().swirls()) {
                double bySwirl = 2 * thrust * ratio / q[gas.sound()][cell];
                diagonal[row + Model.W * PLANE + i] -= bySwirl;
                diagonal[row + gas.sound() * PLANE + i] += bySwirl * ratio;
            }
        }
    }

    /** gamma p volume / r. */
    private double thrust(CellChunk cells, int i) {
        int own = cells.fixedFirst() + i;
        return gas.gammaP(cells.state()[Model.P][cells.first() + i]) * cells.volume()[own] / cells.coordinate(1)[own];
    }

    /** w / c. */
    private double swirlMach(CellChunk cells, int i) {
        int cell = cells.first() + i;
        return gas.motion().swirls() ? cells.state()[Model.W][cell] / cells.state()[gas.sound()][cell] : 0;
    }
}

package kappaflow.setup;

import kappaflow.casefile.Case;
import kappaflow.casefile.message.CaseException;
import kappaflow.mesh.MeshException;
import kappaflow.model.MeshedCase;
import kappaflow.model.ModelType;
import kappaflow.scheme.Problem;
import kappaflow.scheme.WakeCut;

/** Makes the mesh of a case, and lets the case's model put its equations and conditions on it. */
public final class ProblemBuilder {
    private ProblemBuilder() {}

    /** Throws a {@link CaseException} with the mistakes that only show on the mesh. */
    public static Problem build(Case spec) {
        MeshedCase setting = new MeshedCase(spec, MeshBuilder.build(spec.mesh(), spec.boundaries()), StoredFlow::read);
        Problem problem = ModelType.named(spec.physics().model()).problem(setting);
        try {
            Methods.requireCentring(problem);
        } catch (MeshException refused) {
            throw new CaseException(
                    spec.mesh().location(),
                    String.valueOf(refused.getMessage()),
                    "Use centring = \"cell\" in [scheme], which serves every mesh.");
        }
        return problem.on(WakeCut.regroup(problem.domain()));
    }
}

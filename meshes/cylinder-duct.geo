// Schaefer and Turek's duct, 2.5 by 0.41 by 0.41, with a cylinder of diameter 0.1 along z through (0.5, 0.2).
//     gmsh -3 cylinder-duct.geo && gzip -9n cylinder-duct.msh
// The twelve surfaces of its section are those of cylinder-channel.geo. They are drawn out along z.

DefineConstant[ n = 4 ]; // Cells from the square to the upper and to the lower wall; all other counts are multiples.

xs[] = {0, 0.4, 0.6, 2.5};
ys[] = {0, 0.1, 0.3, 0.41};
columns[] = {2 * n, 2 * n, 4 * n};
rows[] = {n, 2 * n, n};
widening[] = {0.3, 1, 12}; // The last cell of each column over its first.

// Point 1 + i + 4 j is at (xs[i], ys[j]). Curve 100 + p runs east from point p, and curve 200 + p north.
For j In {0:3}
  For i In {0:3}
    Point(1 + i + 4 * j) = {xs[i], ys[j], 0};
  EndFor
EndFor
For a In {0:3}
  For b In {0:2}
    p = 1 + b + 4 * a;
    Line(100 + p) = {p, p + 1};
    Transfinite Curve{100 + p} = columns[b] + 1 Using Progression widening[b]^(1 / (columns[b] - 1));
    p = 1 + a + 4 * b;
    Line(200 + p) = {p, p + 4};
    Transfinite Curve{200 + p} = rows[b] + 1;
  EndFor
EndFor
For j In {0:2}
  For i In {0:2}
    If (i != 1 || j != 1)
      p = 1 + i + 4 * j;
      Curve Loop(p) = {100 + p, 201 + p, -(104 + p), -(200 + p)};
      Plane Surface(p) = {p};
    EndIf
  EndFor
EndFor

// The ring, anticlockwise from the south-west.
Point(20) = {0.5, 0.2, 0};
corners[] = {6, 7, 11, 10};
square[] = {106, 207, -110, -206};
For k In {0:3}
  angle = (2 * k - 3) * Pi / 4;
  Point(21 + k) = {0.5 + 0.05 * Cos(angle), 0.2 + 0.05 * Sin(angle), 0};
  Line(311 + k) = {21 + k, corners[k]};
EndFor
For k In {0:3}
  Circle(301 + k) = {21 + k, 20, 21 + (k + 1) % 4};
  Curve Loop(21 + k) = {311 + k, square[k], -(311 + (k + 1) % 4), -(301 + k)};
  Plane Surface(21 + k) = {21 + k};
EndFor
Transfinite Curve{301:304} = 2 * n + 1;
Transfinite Curve{311:314} = 2 * n + 1 Using Progression 4^(1 / (2 * n - 1));

Transfinite Surface{:};
Recombine Surface{:};
Mesh.Smoothing = 0;

// The layers are thinner at the two walls.
For k In {1:4 * n}
  ones[k - 1] = 1;
  heights[k - 1] = 0.5 + 0.5 * Tanh(1.2 * (k / (2 * n) - 1)) / Tanh(1.2);
EndFor
Extrude {0, 0, 0.41} { Surface{:}; Layers{ones[], heights[]}; Recombine; }

e = 1e-6;
inlet[] = Surface In BoundingBox{-e, -e, -e, e, 1, 1};
outlet[] = Surface In BoundingBox{2.5 - e, -e, -e, 2.5 + e, 1, 1};
cylinder[] = Surface In BoundingBox{0.44, 0.14, -e, 0.56, 0.26, 1};
walls[] = Abs(CombinedBoundary{ Volume{:}; });
walls[] -= {inlet[], outlet[], cylinder[]};

Physical Surface("inlet") = inlet[];
Physical Surface("outlet") = outlet[];
Physical Surface("walls") = walls[];
Physical Surface("cylinder") = cylinder[];
Physical Volume("fluid") = Volume{:};

"""The methods of `solve` besides the usual tableau methods."""

from tutor.framework.method import Method, Methods
from tutor.framework.options import MethodOptions
from tutor.topics.linear.auxiliary import auxiliary
from tutor.topics.linear.bounded import bounded
from tutor.topics.linear.elimination import fourier_motzkin
from tutor.topics.linear.geometry import graphical
from tutor.topics.linear.interior import InteriorOptions, interior_point
from tutor.topics.linear.messages import methods as say
from tutor.topics.linear.options import EliminationOptions, TableauOptions
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.revised import revised
from tutor.topics.linear.verify import verify
from tutor.topics.linear.vertices import vertices

METHODS: Methods[LinearProblem] = {
    "auxiliary": Method(auxiliary, verify, say.TITLES["auxiliary"], TableauOptions, tableaus=True),
    "bounded": Method(bounded, verify, say.TITLES["bounded"], TableauOptions, tableaus=True),
    "revised": Method(revised, verify, say.TITLES["revised"], TableauOptions),
    "graphical": Method(graphical, verify, say.TITLES["graphical"], MethodOptions),
    "vertices": Method(vertices, verify, say.TITLES["vertices"], MethodOptions),
    "fourier-motzkin": Method(
        fourier_motzkin, verify, say.TITLES["fourier-motzkin"], EliminationOptions
    ),
    "interior-point": Method(
        interior_point, verify, say.TITLES["interior-point"], InteriorOptions, tableaus=True
    ),
}

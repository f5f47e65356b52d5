"""Generated linear exercises, their stories, and the tasks of a sheet."""

from tutor.framework.recipe import Recipe
from tutor.topics.linear.exercises.maker import SIZES, LinearMaker, makers_of

SIMPLEX = Recipe(makers_of(LinearMaker, "auto"), SIZES)
DUAL_SIMPLEX = Recipe(makers_of(LinearMaker, "dual"), SIZES)

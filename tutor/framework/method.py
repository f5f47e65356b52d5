"""A method: its generator of steps, its verifier and its options, typed so that they must fit."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import Generic, Protocol, TypeVar

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.message import Phrase
from tutor.core.options import Options
from tutor.core.steps import Result
from tutor.framework.options import OwnOptions, declared, listed_values, typed

P = TypeVar("P", contravariant=True)
R = TypeVar("R", bound=Result)
LAYOUT_OPTIONS = ("style", "z_column")


class Method(Generic[P, R]):
    """Works a problem of the type P to a result of the type R.

    `title` completes "Solve it with". Where methods share their `options`, `without` names those
    that this one refuses. With `tableaus` it also takes the options of a tableau's layout. The
    steps of a method that is `always_shown` are its result.
    """

    def __init__(
        self,
        run: Callable[[P, OwnOptions, Budget], Working[R]],
        verify: Callable[[P, R], None],
        title: Phrase,
        options: type[OwnOptions],
        *,
        without: Collection[str] = (),
        tableaus: bool = False,
        always_shown: bool = False,
    ) -> None:
        self._run: Callable[[P, Options, Budget], Working[R]] = lambda problem, given, budget: run(
            problem, typed(given, options), budget
        )
        self.verify = verify
        self.title = title
        own = [name for name in declared(options) if name not in without]
        self.takes: Collection[str] = (*own, *LAYOUT_OPTIONS) if tableaus else own
        self.always_shown = always_shown
        self._options = options

    @property
    def values(self) -> Mapping[str, Sequence[str]]:
        listed = listed_values(self._options).items()
        return {name: values for name, values in listed if name in self.takes}

    def work(self, problem: P, options: Options, budget: Budget) -> Working[Result]:
        result = yield from self._run(problem, options, budget)
        self.verify(problem, result)
        return result


class AnyMethod(Protocol[P]):
    """A `Method`, whatever its result."""

    title: Phrase
    takes: Collection[str]
    always_shown: bool

    @property
    def values(self) -> Mapping[str, Sequence[str]]:
        """Of each option that has a fixed list of them."""

    def work(self, problem: P, options: Options, budget: Budget) -> Working[Result]:
        """The steps and choices, and then the verified result."""


Methods = Mapping[str, AnyMethod[P]]  # by name; the first is what `--method auto` takes

Run = Callable[[P, OwnOptions, Budget], Working[R]]


def followed_by(run: Run[P, OwnOptions, R], finish: Callable[[R], R]) -> Run[P, OwnOptions, R]:
    """The same steps, with a result that `finish` has added to, as by another optimum."""

    def finished(problem: P, options: OwnOptions, budget: Budget) -> Working[R]:
        return finish((yield from run(problem, options, budget)))

    return finished


class LazyMethods(Methods[P]):
    """The `others` are imported when one of them is asked for, to keep a textbook run quick."""

    def __init__(self, usual: Methods[P], names: Sequence[str], others: Callable[[], Methods[P]]):
        self._usual, self._others = usual, others
        self._names = (*usual, *names)

    def __getitem__(self, name: str) -> AnyMethod[P]:
        return (self._usual if name in self._usual else self._others())[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)

"""What can go wrong. The messages are those of the command."""


class MonamiError(Exception):
    """The base of Monami's errors."""


class InputError(MonamiError, ValueError):
    """A mistake in a case, an option or a name."""


class SimulationError(MonamiError, RuntimeError):
    """A run has diverged, or a plug-in has failed. Its results up to there are in its folder."""


class MonamiWarning(UserWarning):
    """Something that may spoil a result."""

"""The error and the warning that xteos gives about its inputs."""


class InputError(ValueError):
    """The data do not say what they hold, or cannot be used. The message names the cause and the cure."""


class InputWarning(UserWarning):
    """xteos made an assumption about the data, or met values that no seawater has."""

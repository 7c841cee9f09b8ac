"""What the dataset and the user say, before anything is made of it."""

"""`python -m blindcut` is the `blindcut` command."""

from blindcut._program import main

if __name__ == "__main__":
    main()

from exttok.cli import main

main()

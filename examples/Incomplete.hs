data Light = Red | Amber | Green deriving Show

next Red = Green
next Green = Amber

main = print (next Amber)

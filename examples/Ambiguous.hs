same = (==)

main = putStrLn "ready"

{-# LANGUAGE NoImplicitPrelude #-}

module Hasklet.Prefix (beyond) where

-- | What follows a prefix of a list. Splitting a list this way needs no pair for each element, and it finishes the prefix,
-- which then no longer keeps the rest alive.
beyond :: [a] -> [a] -> [a]
beyond (_ : prefix) (_ : list) = beyond prefix list
beyond _ list = list

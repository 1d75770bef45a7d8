{-# LANGUAGE GADTs #-}

module Data.String (String, IsString (..), lines, words, unlines, unwords) where

class IsString a where
  fromString :: String -> a

-- | The equality lets a literal that is only known to be a list become a 'String'.
instance a ~ Char => IsString [a] where
  fromString text = text

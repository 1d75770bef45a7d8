{-# LANGUAGE NoImplicitPrelude #-}

module Text.Read
  ( Read (..), ReadS, reads, read, readParen, lex, module Text.ParserCombinators.ReadPrec
  , Lexeme (..), lexP, parens, readListDefault, readListPrecDefault, readEither, readMaybe
  ) where

import Data.Either
import GHC.Base
import GHC.List (all)
import GHC.Read
import GHC.Unicode (isSpace)
import Text.ParserCombinators.ReadPrec
import Text.Read.Lex (Lexeme (..))

reads :: Read a => ReadS a
reads input = readsPrec minPrec input

readEither :: Read a => String -> Either String a
readEither input = case [x | (x, rest) <- reads input, all isSpace rest] of
  [] -> Left "Prelude.read: no parse"
  [x] -> Right x
  _ -> Left "Prelude.read: ambiguous parse"

readMaybe :: Read a => String -> Maybe a
readMaybe input = either (const Nothing) Just (readEither input)

read :: Read a => String -> a
read input = either errorWithoutStackTrace id (readEither input)

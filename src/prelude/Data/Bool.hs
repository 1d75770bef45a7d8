{-# LANGUAGE NoImplicitPrelude #-}

module Data.Bool (Bool (..), (&&), (||), not, otherwise, bool) where

import GHC.Base

bool :: a -> a -> Bool -> a
bool whenFalse whenTrue condition = if condition then whenTrue else whenFalse

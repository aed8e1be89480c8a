cmake_minimum_required(VERSION 3.25)
project(Changed LANGUAGES CXX)
find_package(Flipside REQUIRED)
flipside_add_plugin(changed changed.cpp)

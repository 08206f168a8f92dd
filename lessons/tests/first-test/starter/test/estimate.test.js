// Import tape and estimate, then write your tests here.

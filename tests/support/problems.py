"""Reads error responses, holding each to the form that they all share."""


def problem_of(response, status):
    assert response.status_code == status, response.text
    assert response.headers["content-type"] == "application/problem+json"
    problem = response.json()
    assert problem["status"] == status
    assert problem["title"]
    assert problem["detail"]
    return problem


def errors_of(response, status=422):
    """The (pointer, code) of each fault."""
    return [(error["pointer"], error["code"]) for error in problem_of(response, status)["errors"]]

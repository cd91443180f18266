"""`k8s/` on a real API server, in a namespace that enforces the restricted pod profile.

There is no node, so the pods are admitted but never run.
"""

import copy
import json
import subprocess
from contextlib import ExitStack

import pytest

from tests.support.deployment import MANIFESTS
from tests.support.servers import ROOT, free_port, wait_until

pytestmark = pytest.mark.tools

DEPLOYMENTS = [name for kind, name in MANIFESTS if kind == "Deployment"]


def flags(**values):
    return [f"--{name.replace('_', '-')}={value}" for name, value in values.items()]


@pytest.fixture(scope="module")
def kubectl(tmp_path_factory):
    folder, port = tmp_path_factory.mktemp("kubernetes"), free_port()
    store, peers = (f"http://127.0.0.1:{free_port()}" for _ in range(2))
    subprocess.run(["openssl", "genrsa", "-out", folder / "key", "2048"], check=True)
    (folder / "tokens").write_text("secret,admin,1,system:masters\n")
    (folder / "config").touch()
    etcd = flags(
        data_dir=folder / "etcd",
        listen_client_urls=store,
        advertise_client_urls=store,
        listen_peer_urls=peers,
    )
    api_server = flags(
        etcd_servers=store,
        bind_address="127.0.0.1",
        advertise_address="127.0.0.1",
        endpoint_reconciler_type="none",
        secure_port=port,
        cert_dir=folder,
        token_auth_file=folder / "tokens",
        service_account_issuer="test",
        service_account_key_file=folder / "key",
        service_account_signing_key_file=folder / "key",
        service_cluster_ip_range="10.0.0.0/24",
    )
    client = flags(
        kubeconfig=folder / "config",
        server=f"https://127.0.0.1:{port}",
        certificate_authority=folder / "apiserver.crt",
        token="secret",
        cache_dir=folder / "cache",
        namespace="design",
    )

    def kubectl(*arguments, manifest=None, check=True):
        text = manifest and json.dumps(manifest)
        done = subprocess.run(
            ["kubectl", *client, *arguments], input=text, capture_output=True, text=True
        )
        assert not (check and done.returncode), done.stderr
        return done

    with ExitStack() as stack:
        log, servers = stack.enter_context((folder / "log").open("w")), []
        for command in (["etcd", *etcd], ["kube-apiserver", *api_server]):
            servers.append(stack.enter_context(subprocess.Popen(command, stderr=log)))
            stack.callback(servers[-1].kill)

        def is_ready():
            assert all(each.poll() is None for each in servers), (folder / "log").read_text()
            return kubectl("get", "--raw", "/readyz", check=False).returncode == 0

        wait_until(is_ready, seconds=180)
        kubectl("create", "namespace", "design")
        modes = (f"pod-security.kubernetes.io/{mode}=restricted" for mode in ("enforce", "warn"))
        kubectl("label", "namespace", "design", *modes)
        kubectl("create", "serviceaccount", "default")
        yield kubectl


def pod_of(deployment):
    """The profile is enforced on pods, which a controller would make of this template."""
    pod = copy.deepcopy(MANIFESTS["Deployment", deployment]["spec"]["template"])
    pod["metadata"]["name"] = deployment
    return pod | {"apiVersion": "v1", "kind": "Pod"}


def test_the_manifests_apply_and_their_pods_meet_the_restricted_profile(kubectl):
    applied = kubectl("apply", "-k", ROOT / "k8s", "--validate=strict", "--warnings-as-errors")
    assert applied.stdout.count(" created\n") == len(MANIFESTS)

    lax = pod_of("gudgeon")
    del lax["spec"]["containers"][0]["securityContext"]
    assert "violates PodSecurity" in kubectl("create", "-f", "-", manifest=lax, check=False).stderr
    for deployment in DEPLOYMENTS:
        kubectl("create", "-f", "-", manifest=pod_of(deployment))

import { NavLink, Stack } from '@mantine/core';
import { useState } from 'react';
import { useQuery } from '@/shared/api';
import { cpfCnpj } from '@/shared/format';
import type { ParteFragment } from '@/shared/iss/iss.generated';
import { nomeDaParte } from '@/shared/iss/listas';
import { temOTexto } from '@/shared/tem-o-texto';
import { Dialog, Empty, Loaded, SearchInput } from '@/shared/ui';
import { ClientesDaEmpresa, type ClientesDaEmpresaQuery } from './notas.generated';

const MOSTRADOS = 20;

const documentoDe = (parte: ParteFragment) => (parte.cpfCnpj ? cpfCnpj(parte.cpfCnpj) : (parte.nif ?? ''));

/** Each one as its latest note has it. */
function clientesDe({ empresa }: ClientesDaEmpresaQuery): ParteFragment[] {
  const partes = empresa?.nfses.nodes.flatMap(({ dps }) => dps.tomador ?? []) ?? [];
  const chaves = partes.map((parte) => documentoDe(parte) || parte.nome);
  return partes.filter((_, indice) => chaves.indexOf(chaves[indice] ?? null) === indice);
}

interface Props {
  empresaId: string;
  onChoose: (cliente: ParteFragment) => void;
  onClose: () => void;
}

export function ClientesAnteriores({ empresaId, onChoose, onClose }: Props) {
  const [busca, setBusca] = useState('');
  const query = useQuery(ClientesDaEmpresa, { id: empresaId });
  const achados = (query.data ? clientesDe(query.data) : [])
    .filter((um) => temOTexto(busca, um.nome, um.cpfCnpj, documentoDe(um), um.inscricaoMunicipal))
    .slice(0, MOSTRADOS);
  return (
    <Dialog title="Clientes das últimas notas" onClose={onClose}>
      <Stack gap="xs">
        <SearchInput label="Nome, CPF ou CNPJ" flex="none" value={busca} onChange={setBusca} data-autofocus />
        <Loaded query={query}>
          {() =>
            achados.length === 0 ? (
              <Empty title="Nenhum cliente encontrado" />
            ) : (
              achados.map((cliente, indice) => (
                <NavLink
                  key={indice}
                  component="button"
                  type="button"
                  label={nomeDaParte(cliente)}
                  description={cliente.nome && documentoDe(cliente)}
                  onClick={() => {
                    onChoose(cliente);
                    onClose();
                  }}
                />
              ))
            )
          }
        </Loaded>
      </Stack>
    </Dialog>
  );
}

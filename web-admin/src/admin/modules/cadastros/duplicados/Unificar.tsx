import { Alert, Button, Group, Stack } from '@mantine/core';
import { IconArrowsExchange, IconUsersGroup } from '@tabler/icons-react';
import { useState } from 'react';
import { PessoaInput, type Pessoa } from '@/admin/pessoas';
import { useQuery } from '@/shared/api';
import { Empty, Loaded, Page, Section, useParam } from '@/shared/ui';
import { FORM_WIDTH } from '../partes';
import { Comparacao } from './Comparacao';
import { Decisao } from './Decisao';
import { PessoaEscolhida, PreviaDaUnificacao } from './duplicados.generated';
import { Indicios } from './Indicios';

/** One side of the pair, which the address names until the clerk picks another. */
function useLado(name: string): [Pessoa | null, (pessoa: Pessoa | null) => void] {
  const [id, setId] = useParam(name, '');
  const [picked, setPicked] = useState<Pessoa | null>();
  const named = useQuery(PessoaEscolhida, { id }, { enabled: id !== '' && picked === undefined }).data?.contribuinte;

  function pick(pessoa: Pessoa | null) {
    setPicked(pessoa);
    setId(pessoa?.id ?? null);
  }

  return [picked === undefined ? (named ?? null) : picked, pick];
}

function Previa(par: { principalId: string; duplicadoId: string }) {
  return (
    <Loaded query={useQuery(PreviaDaUnificacao, par)}>
      {({ simularUnificacao: previa }) => (
        <>
          {previa.impedimento && (
            <Alert color="red" title="Assim não é possível unificar">
              {previa.impedimento}
            </Alert>
          )}
          <Section title="Lado a lado">
            {previa.indicios.length > 0 && <Indicios indicios={previa.indicios} />}
            <Comparacao previa={previa} />
          </Section>
          {!previa.impedimento && (
            <Decisao key={JSON.stringify([previa.principal.id, previa.duplicado.id, previa.avisos])} previa={previa} />
          )}
        </>
      )}
    </Loaded>
  );
}

export default function Unificar() {
  const [principal, setPrincipal] = useLado('principal');
  const [duplicado, setDuplicado] = useLado('duplicado');

  function swap() {
    setPrincipal(duplicado);
    setDuplicado(principal);
  }

  return (
    <Page
      title="Unificar cadastros"
      back={{ to: '/duplicados', label: 'Cadastros duplicados' }}
      help={[
        'O cadastro que fica mantém o seu nome e o seu documento, e recebe os imóveis, débitos, créditos, documentos e anotações do outro.',
        'Nenhum lançamento, guia ou pagamento é reescrito: as guias já entregues continuam valendo.',
      ]}
    >
      <Stack gap="md" maw={FORM_WIDTH}>
        <Section>
          <Group gap="sm" align="flex-end">
            <PessoaInput label="Cadastro que fica" flex="1 1 16rem" value={principal} onChange={setPrincipal} />
            <Button variant="default" leftSection={<IconArrowsExchange size={16} aria-hidden />} onClick={swap}>
              Inverter
            </Button>
            <PessoaInput label="Cadastro duplicado" flex="1 1 16rem" value={duplicado} onChange={setDuplicado} />
          </Group>
          {!(principal && duplicado) && (
            <Empty icon={IconUsersGroup} title="Escolha os dois cadastros">
              Você verá os dois lado a lado, e o que muda, antes de decidir.
            </Empty>
          )}
        </Section>
        {principal && duplicado && <Previa principalId={principal.id} duplicadoId={duplicado.id} />}
      </Stack>
    </Page>
  );
}

import { Alert, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useMutation, useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { Form, notify, Page } from '@/shared/ui';
import { Campos } from './Campos';
import { Limites } from './Limites';
import {
  ProgramasDeParcelamento,
  SalvarProgramaDeParcelamento,
  type ProgramaEditavelFragment,
  type ProgramasDeParcelamentoQuery,
} from './programas.generated';
import { EM_BRANCO, pedidoDe, valoresDe } from './valores';

const LISTA = '/programas-de-parcelamento';

const AJUDA = [
  'Copie as condições da lei. Elas valem para os acordos firmados daqui em diante: os que já existem guardam as do seu dia.',
  'A multa de uma prestação atrasada vai até 20% (STF, Tema 816), e os seus juros nunca passam da SELIC (Tema 1217).',
];

function Formulario({ programa, ...lei }: ProgramasDeParcelamentoQuery & { programa?: ProgramaEditavelFragment }) {
  const [salvar, navigate, altera] = [
    useMutation(SalvarProgramaDeParcelamento),
    useNavigate(),
    useCan()('parcelamentos.programas'),
  ];
  const form = useForm({ initialValues: programa ? valoresDe(programa) : EM_BRANCO });
  // As it was when the form opened, whatever has been read since.
  const [versao] = useState(programa?.versao);
  const tributos = Object.fromEntries([
    ...lei.tributos.map(({ codigo, sigla }) => [codigo, sigla] as const),
    ...lei.receitas.flatMap(({ codigo, nome, propria }) => (propria ? [[codigo, nome] as const] : [])),
  ]);
  const campos = <Campos form={form} tributos={tributos} />;

  async function enviar(valores: typeof form.values) {
    await salvar({ input: { ...pedidoDe(valores), id: programa?.id, versao } });
    notify('Programa salvo.');
    await navigate(LISTA);
  }

  return (
    <Page title={programa?.nome ?? 'Novo programa'} help={AJUDA} back={{ to: LISTA, label: 'Parcelamento e REFIS' }}>
      {programa?.exemplo && (
        <Alert color="yellow" role="note">
          Este programa é um exemplo, e os seus papéis dizem isso. Ele deixa de ser quando você informa a lei que o
          institui.
        </Alert>
      )}
      <Limites limites={lei.limitesDoParcelamento} />
      {altera ? (
        <Form form={form} submit="Salvar o programa" onSubmit={enviar}>
          {campos}
        </Form>
      ) : (
        <Stack renderRoot={(props) => <fieldset disabled {...props} />} gap="md" bd={0} p={0} m={0} miw={0}>
          {campos}
        </Stack>
      )}
    </Page>
  );
}

export default function Programa() {
  const { id } = useParams();
  function pick(lei: ProgramasDeParcelamentoQuery) {
    const programa = lei.programasDeParcelamento.find((um) => um.id === id);
    return programa || id === 'novo' ? { ...lei, programa } : undefined;
  }
  return (
    <Registro
      query={useQuery(ProgramasDeParcelamento, {})}
      pick={pick}
      titulos={['Programa', 'Programa não encontrado']}
    >
      {(dados) => <Formulario key={id} {...dados} />}
    </Registro>
  );
}

import { Alert, Text } from '@mantine/core';
import { useNavigate } from 'react-router';
import { useMutation } from '@/shared/api';
import { count, date, money, number } from '@/shared/format';
import { DataTable, Figures, FormDialog } from '@/shared/ui';
import { CriarCampanha, type CriarCampanhaInput, type PreverCampanhaQuery } from './cobranca.generated';

export interface CampanhaPrevista {
  input: CriarCampanhaInput;
  previa: PreverCampanhaQuery['previaDaCampanha'];
}

export function ConfirmarCampanha({ input, previa, onClose }: CampanhaPrevista & { onClose: () => void }) {
  const criar = useMutation(CriarCampanha);
  const navigate = useNavigate();
  const { avisos, porEmail, peloDte, debitos, valor, prazo, deFora, semExaminar } = previa;
  const ninguem = avisos === 0 && semExaminar === 0;
  return (
    <FormDialog
      title={input.nome}
      size="lg"
      submit={semExaminar > 0 ? 'Emitir para toda a seleção' : `Emitir ${count(avisos, 'aviso', 'avisos')}`}
      disabled={ninguem}
      onClose={onClose}
      onSubmit={async () => navigate(`/campanhas/${(await criar({ input })).criarCampanha.campanha.id}`)}
    >
      {semExaminar > 0 && (
        <Alert color="yellow" title="Os totais são só de uma parte da seleção">
          A campanha alcança mais {count(semExaminar, 'débito', 'débitos')}, que a prévia não examinou. Para ver os
          totais exatos, divida-a por exercício ou por bairro.
        </Alert>
      )}
      {ninguem ? (
        <Alert color="yellow">Ninguém receberia um aviso. Volte e amplie a seleção.</Alert>
      ) : (
        <>
          <Figures
            items={[
              { label: 'Total cobrado', value: money(valor), note: count(debitos, 'débito', 'débitos') },
              ...(peloDte > 0 ? [{ label: 'Pelo DT-e', value: number(peloDte) }] : []),
              { label: 'Por e-mail', value: number(porEmail) },
              { label: 'A imprimir', value: number(avisos - porEmail - peloDte) },
            ]}
          />
          <Text size="sm">
            O prazo para pagar vai até {date(prazo)}. Os e-mails saem logo, e um aviso emitido não pode ser alterado.
          </Text>
        </>
      )}
      <DataTable
        label="O que fica de fora"
        rows={deFora}
        empty={null}
        columns={[
          { label: 'Fica de fora', value: ({ motivo }) => motivo },
          { label: 'Débitos', kind: 'number', value: (linha) => linha.debitos },
        ]}
      />
    </FormDialog>
  );
}

import { Radio, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { useQuery } from '@/shared/api';
import { date, money } from '@/shared/format';
import { Failure, Loading, SearchInput } from '@/shared/ui';
import { SITUACOES } from '../balcao/situacoes';
import { GuiaPeloCodigo, GuiasPelaInscricao, GuiasProvaveis } from './correcoes.generated';
import { tipoDaGuia } from './desfecho';

/** The same digits may be a guia's number or an inscrição, so both are looked for. With no text, the likely ones. */
function useGuias(pagamentoId: string, texto: string) {
  const digitos = texto.replace(/[\s.-]/g, '');
  const [numero, codigoBarras] = [/^\d{1,18}$/.exec(texto)?.[0], /^\d{44,}$/.exec(digitos)?.[0]];
  const provaveis = useQuery(GuiasProvaveis, { id: pagamentoId }, { once: true });
  const peloCodigo = useQuery(
    GuiaPeloCodigo,
    { numero, codigoBarras },
    { enabled: (numero ?? codigoBarras) !== undefined },
  );
  const doImovel = useQuery(GuiasPelaInscricao, { inscricao: texto }, { enabled: texto !== '' && !codigoBarras });
  const consultas = texto ? [peloCodigo, doImovel] : [provaveis];
  const guias = texto
    ? [peloCodigo.data?.guia ?? [], doImovel.data?.imovel?.guias.nodes ?? []].flat()
    : (provaveis.data?.pagamento?.guiasProvaveis ?? []);
  return {
    guias: [...new Map(guias.map((guia) => [guia.id, guia])).values()],
    carregando: consultas.some(({ isLoading }) => isLoading),
    erro: consultas.find(({ error }) => error)?.error,
  };
}

interface EscolhaDaGuiaProps {
  pagamentoId: string;
  guiaId: string | undefined;
  onChange: (guiaId: string | undefined) => void;
}

export function EscolhaDaGuia({ pagamentoId, guiaId, onChange }: EscolhaDaGuiaProps) {
  const [texto, setTexto] = useState('');
  const { guias, carregando, erro } = useGuias(pagamentoId, texto);

  function procurar(novo: string) {
    setTexto(novo);
    // What is confirmed must be on screen.
    onChange(undefined);
  }

  return (
    <Stack gap="xs">
      <SearchInput
        label="Nº da guia, código de barras ou inscrição do imóvel"
        flex="none"
        maw="none"
        data-autofocus
        value={texto}
        onChange={procurar}
      />
      {erro && <Failure error={erro} />}
      {carregando && <Loading />}
      {!carregando && !erro && guias.length === 0 && (
        <Text size="sm" c="dimmed">
          {texto
            ? 'Nenhuma guia encontrada.'
            : 'Nenhuma guia em aberto tem este mesmo valor. Procure pelo comprovante do contribuinte.'}
        </Text>
      )}
      {guias.length > 0 && (
        <Radio.Group
          label={texto ? 'Guias encontradas' : 'Guias em aberto do mesmo valor'}
          value={guiaId ?? null}
          onChange={onChange}
        >
          <Stack gap="xs" mah={240} py={4} style={{ overflowY: 'auto' }}>
            {guias.map((guia) => (
              <Radio
                key={guia.id}
                value={guia.id}
                label={`Nº ${guia.numero}: ${tipoDaGuia(guia).replace(/^./, (inicial) => inicial.toLowerCase())}, ${money(guia.valor)}, vencimento em ${date(guia.vencimento)}`}
                description={[
                  SITUACOES[guia.situacao][0],
                  guia.imovel && `Imóvel ${guia.imovel.inscricao}`,
                  guia.contribuinte?.nome,
                ]
                  .filter(Boolean)
                  .join(' · ')}
              />
            ))}
          </Stack>
        </Radio.Group>
      )}
    </Stack>
  );
}

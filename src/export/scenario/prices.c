#include "export/scenario/prices.h"

#include "model/rates.h"
#include "model/recipe.h"

static void put_price(sp_pen *pen, const char *attribute, double price)
{
    if (!isnan(price)) {
        sp_pen_number(pen, attribute, price);
    }
}

void sp_writer_put_recipe(sp_writer *writer)
{
    const sp_recipe *recipe = writer->scenario->material.recipe;
    if (recipe && recipe->source) {
        sp_pen_comment(writer->pen, recipe->source);
    }
    for (size_t i = 0; recipe && i < recipe->count; i++) {
        const sp_ingredient *ingredient = &recipe->ingredients[i];
        sp_pen_open(writer->pen, SP_TAG_INGREDIENT);
        sp_pen_text(writer->pen, "id", sp_writer_claim_id(writer, ingredient->id));
        sp_pen_number(writer->pen, "amount", ingredient->amount);
        put_price(writer->pen, "price-per-t", ingredient->per_tonne);
        sp_pen_close(writer->pen);
    }
}

void sp_writer_put_tariff(sp_writer *writer, const char *id)
{
    const sp_tariff tariff = sp_rates_tariff(writer->scenario->rates, id);
    put_price(writer->pen, "per-day", tariff.per_day);
    put_price(writer->pen, "per-hour", tariff.per_hour);
    put_price(writer->pen, "mobilisation", tariff.mobilisation);
}

void sp_writer_put_rates(sp_writer *writer)
{
    const sp_rates *rates = writer->scenario->rates;
    if (rates) {
        sp_pen_open(writer->pen, SP_TAG_RATES);
        sp_pen_text(writer->pen, "currency", rates->currency);
        sp_pen_text(writer->pen, "source", rates->source);
        put_price(writer->pen, "overhead-per-day", rates->overhead_per_day);
        put_price(writer->pen, "concrete-per-m3", rates->concrete_per_m3);
        put_price(writer->pen, "accelerator-per-l", rates->accelerator_per_litre);
        put_price(writer->pen, "disposal-per-t", rates->disposal_per_tonne);
        sp_pen_close(writer->pen);
    }
}
